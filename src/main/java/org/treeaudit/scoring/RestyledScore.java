package org.treeaudit.scoring;

import java.util.List;
import org.treeaudit.rewrite.Firings;

/** A system's scores before and after rules restyled the trees, and what the rules did to each side. */
public record RestyledScore(
        SystemScore before, SystemScore after, List<Firings.Count> gold, List<Firings.Count> test) {}
