# Scores cv.glmnet (lambda.min, mean fill, gap indicators) on the tables of `gaplasso compare STUDY --export --out DIR`,
# by the measures that compare uses. If DIR also holds that study's trials.csv, its pipelines stand beside it.
#
#   Rscript benchmarks/peers/folds.R DIR
suppressPackageStartupMessages({
  library(data.table)
  library(glmnet)
  library(survival)
})

# Fills with the training means, and adds an indicator for each distinct pattern of gaps in a column.
design <- function(cells, training) {
  gaps <- is.na(cells)
  means <- colMeans(cells[training, , drop = FALSE], na.rm = TRUE)
  cells[gaps] <- ifelse(is.nan(means), 0, means)[col(cells)[gaps]]
  gaps <- gaps[, colSums(gaps[training, , drop = FALSE]) > 0, drop = FALSE]
  cbind(cells, gaps[, !duplicated(asplit(gaps, 2)), drop = FALSE])
}

explained <- function(rows, mean, deviance) {
  null <- rows$.exposure * sum(rows$.weight * rows$.response) / sum(rows$.weight * rows$.exposure)
  1 - sum(rows$.weight * deviance(rows$.response, mean)) / sum(rows$.weight * deviance(rows$.response, null))
}

measure <- function(family, rows, predictor) {
  switch(family,
    gaussian = explained(rows, predictor, function(y, mean) (y - mean)^2),
    poisson = explained(rows, exp(predictor), function(y, mean) ifelse(y > 0, y * log(y / mean), 0) - (y - mean)),
    binomial = concordance(rows$.response ~ predictor, weights = rows$.weight)$concordance,
    cox = concordance(Surv(rows$.response, rows$.event) ~ predictor, weights = rows$.weight, reverse = TRUE)$concordance
  )
}

score <- function(path, family) {
  if (family == "huber") family <- "gaussian"
  table <- fread(path)
  for (role in c(".weight", ".exposure")) if (anyNA(table[[role]])) set(table, j = role, value = rep(1, nrow(table)))
  training <- table$.held_out == 0
  # A non-detect becomes a gap, with its indicator.
  x <- design(suppressWarnings(sapply(table[, -(1:6)], as.numeric)), training)
  rows <- table[training]
  # glmnet refuses a time of zero, and only the order of the times matters.
  y <- if (family == "cox") Surv(rank(rows$.response), rows$.event) else rows$.response
  set.seed(1)
  units <- if (anyNA(rows$.group)) seq_len(nrow(rows)) else as.integer(factor(rows$.group))
  folds <- sample(rep_len(1:10, max(units)))[units]
  offset <- if (family == "poisson") log(table$.exposure)
  fit <- cv.glmnet(x[training, ], y, family = family, weights = rows$.weight, offset = offset[training], foldid = folds)
  predictor <- predict(fit, x[!training, ], s = "lambda.min", newoffset = offset[!training])
  measure(family, table[!training], as.numeric(predictor))
}

folder <- commandArgs(trailingOnly = TRUE)[1]
tables <- fread(file.path(folder, "tables.csv"))
tables[, score := mapply(score, file.path(folder, file), family)]
fwrite(tables, file.path(folder, "glmnet.csv"))
scores <- tables[, .(glmnet = mean(score)), by = .(scenario, family)]

trials <- file.path(folder, "trials.csv")
if (file.exists(trials)) {
  ours <- dcast(fread(trials), scenario ~ pipeline, mean, value.var = "held_out_score")
  scores <- merge(scores, ours, by = "scenario", sort = FALSE)
}
print(scores, digits = 3)
print(colMeans(scores[, -(1:2)]), digits = 3)
