package org.treeaudit;

import org.treeaudit.tree.Place;

/**
 * Where a tree starts.
 *
 * @param line counts from 1, and is 0 where the whole file is meant
 */
public record Location(String file, int line) {
    static Location of(Place place) {
        return new Location(place.file(), place.line());
    }

    @Override
    public String toString() {
        return new Place(file, line).toString();
    }
}
