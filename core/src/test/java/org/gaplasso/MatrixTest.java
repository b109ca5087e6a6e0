package org.gaplasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gaplasso.data.Matrix;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private final double[][] source = {{0, 10}, {1, 11}, {2, 12}, {3, 13}};
    private final Matrix matrix = Matrix.ofRows(source);

    @Test
    void viewsOfViewsShowTheRightCells() {
        Matrix middle = matrix.selectRows(1, 2, 3).selectColumns(1);

        assertThat(middle.selectRows(1, 2).column(0)).containsExactly(12, 13);
        assertThat(middle.selectRows(2, 0, 2).toRows()).isEqualTo(new double[][] {{13}, {11}, {13}});
    }

    @Test
    void aColumnIsCopiedToTheStartOfAGivenArray() {
        assertThat(matrix.selectRows(1, 2).column(1, new double[] {7, 7, 7})).containsExactly(11, 12, 7);
        assertThat(matrix.selectRows(3, 0).column(1, new double[] {7, 7, 7})).containsExactly(13, 10, 7);
    }

    @Test
    void aViewShowsNoRowBeyondItself() {
        assertThatThrownBy(() -> matrix.selectRows(1, 2).get(2, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void noArrayGivenOrTakenCanChangeIt() {
        source[0][0] = 9;
        matrix.column(0)[0] = 9;
        matrix.row(0)[0] = 9;
        matrix.mapRows(row -> row[0] = 9);

        assertThat(matrix.get(0, 0)).isZero();
    }
}
