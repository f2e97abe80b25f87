package org.treeaudit.texttree;

/** How the children of a phrase are laid out (Newman 2005, section 3.2). */
enum Directive {
    /** One below the other. */
    ALIGN,
    /** One line up to the head word; what follows is indented. */
    CONCAT_HEAD,
    /** As {@link #CONCAT_HEAD}, and the line goes on to the head of the first complement. */
    CONCAT_COMP_HEAD,
    /** As {@link #CONCAT_HEAD}, and the line takes in the first post-modifier if that is one word. */
    CONCAT_SIMPLE_COMP,
    /** One line for what precedes the head; the head and what follows are indented. */
    CONCAT_PRE_HEAD
}
