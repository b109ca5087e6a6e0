# Writes the synthetic problems in this folder and glmnet's solutions to them. Run it here: Rscript generate.R
library(glmnet)
set.seed(1)

write_case <- function(name, rows, features, correlation, smallest, weighted = FALSE) {
  x <- sqrt(correlation) * rnorm(rows) + sqrt(1 - correlation) * matrix(rnorm(rows * features), rows)
  x <- round(sweep(x, 2, runif(features, 0.5, 5), "*") + 2, 3)
  y <- round(drop(x[, 1:5] %*% c(1, -1, 0.5, -0.5, 0.2)) + rnorm(rows), 3)
  weights <- if (weighted) sample(1:5, rows, replace = TRUE) else rep(1, rows)
  # glmnet rescales the factors to a mean of 1, which these have already.
  factors <- if (weighted) rep(c(1, 0, 2, 0.5, 1.5), length.out = features) else rep(1, features)
  fit <- function(...) glmnet(x, y, weights = weights, penalty.factor = factors, ...)
  lambdas <- signif(fit()$lambda[1] * c(0.9, 0.3, 0.1, 0.03, smallest), 4)
  beta <- as.matrix(fit(lambda = lambdas, thresh = 1e-26, maxit = 1e9)$beta)
  stopifnot(ncol(beta) == length(lambdas))

  section <- function(label, table) paste(label, apply(table, 1, paste, collapse = " "))
  writeLines(c(
    paste("# Synthetic data, solved by glmnet", packageVersion("glmnet"), "at thresh = 1e-26. Made by generate.R."),
    "# Tolerance: the same support, and coefficients within 1e-6 of the largest.",
    "# row: weight, response, features. factors: penalty factors. solution: lambda, coefficients.",
    section("row", cbind(weights, y, x)),
    section("factors", t(factors)),
    section("solution", cbind(lambdas, t(signif(beta, 12))))
  ), paste0(name, ".txt"))
}

write_case("tall", 100, 12, 0, 1e-3)
write_case("wide", 30, 90, 0.3, 5e-3)
write_case("correlated", 60, 25, 0.98, 1e-4)
write_case("weighted", 50, 15, 0.5, 1e-3, weighted = TRUE)
