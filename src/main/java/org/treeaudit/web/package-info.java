/**
 * The local page of {@code adjudicate}: its server, and what it is told. May depend on {@code adjudication}, {@code report} and what they depend on.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.web;

import org.jspecify.annotations.NullMarked;
