package org.treeaudit.agreement;

import java.util.OptionalDouble;

/**
 * Krippendorff's alpha over squared tree edit distance (Skj&aelig;rholt 2014).
 *
 * @param sampled whether the expected disagreement comes from a seeded sample of pairs, and not from all of them
 */
public record Alpha(OptionalDouble value, boolean sampled) {}
