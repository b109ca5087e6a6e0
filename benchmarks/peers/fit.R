# From CSV to answer: fread, mean fill and cv.glmnet.
# Arguments: file, family, target, event column, the event's value, and columns to drop. The fourth and fifth may be empty.
suppressMessages({
  library(data.table)
  library(glmnet)
})
set.seed(1)
arguments <- commandArgs(trailingOnly = TRUE)
family <- arguments[2]
target <- arguments[3]
event <- arguments[4]
table <- fread(arguments[1], na.strings = c("", "NA", "?"))
known <- complete.cases(table[, intersect(c(target, event), names(table)), with = FALSE])
if (!all(known)) table <- table[known]

# Text becomes an indicator for each level but the first, unless it has over 50.
encoded <- function(column) {
  if (!is.character(column)) return(as.numeric(column))
  levels <- unique(column[!is.na(column)])
  if (length(levels) %in% 2:50) outer(column, levels[-1], "==") + 0
}
filled <- function(cells) {
  gaps <- is.na(cells)
  if (all(gaps)) return(NULL)
  if (any(gaps)) cells[gaps] <- if (is.matrix(cells)) colMeans(cells, na.rm = TRUE)[col(cells)[gaps]] else mean(cells[!gaps])
  cells
}
features <- setdiff(names(table), c(target, event, arguments[-(1:5)]))
x <- do.call(cbind, lapply(table[, ..features], function(column) filled(encoded(column))))

happened <- function(column) if (nzchar(arguments[5])) as.numeric(column == arguments[5]) else column
y <- switch(family,
  binomial = happened(table[[target]]),
  # glmnet refuses a time of zero.
  cox = cbind(time = pmax(table[[target]], 1e-9), status = happened(table[[event]])),
  table[[target]]
)
coefficients <- coef(cv.glmnet(x, y, family = family))[, 1]
print(coefficients[coefficients != 0])
