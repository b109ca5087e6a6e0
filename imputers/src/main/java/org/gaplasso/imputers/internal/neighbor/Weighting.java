package org.gaplasso.imputers.internal.neighbor;

/** How several neighbors are combined into one prediction. */
enum Weighting {
    /** By the column's joint regression on them. */
    REGRESSION,
    /** By averaging their separate predictions in proportion to their scores. */
    SCORE
}
