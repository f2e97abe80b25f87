package org.treeaudit.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class FixedListTest {
    private final FixedList<String> middle =
            FixedList.over(new String[] {"a", "b", "c", "d"}).subList(1, 3);

    @Test
    void aPartIsAListLikeAnyOther() {
        assertThat(middle).isEqualTo(List.of("b", "c")).hasSameHashCodeAs(List.of("b", "c"));
        assertThat(middle.toArray()).containsExactly("b", "c");
        assertThat(middle.subList(1, 2)).containsExactly("c");
    }

    @Test
    void aPartDoesNotShowItsNeighbours() {
        assertThatThrownBy(() -> middle.get(2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> middle.get(-1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> middle.subList(0, 3)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> middle.subList(0, 0).iterator().next()).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void aCopyOutlivesChangesToItsSource() {
        List<String> source = new ArrayList<>(middle);
        List<String> copy = FixedList.copyOf(source);
        source.clear();
        assertThat(copy).containsExactly("b", "c");
    }
}
