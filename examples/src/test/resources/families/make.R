# Makes the synthetic table.csv, and references.csv: what glmnet, glm and coxph fit to it. Run it in this folder.
library(glmnet)
library(survival)
set.seed(1)
n <- 200
x <- round(sqrt(0.4) * rnorm(n) + sqrt(0.6) * matrix(rnorm(n * 8), n), 3) %*% diag(c(1, 10, 1, 0.1, 1, 1, 1, 1))
colnames(x) <- paste0("x", 1:8)
eta <- drop(x %*% c(0.9, -0.08, 0.6, 0, 0, 0, 0, 0))
exposure <- round(runif(n, 0.5, 3), 2)
fails <- rexp(n, exp(eta))
leaves <- rexp(n, 0.4)
table <- data.frame(x, number = round(5 * eta + 3 * rnorm(n), 3), event = rbinom(n, 1, plogis(eta - 0.5)),
                    count = rpois(n, exposure * exp(eta / 2)), exposure, time = ceiling(10 * pmin(fails, leaves)) / 10,
                    died = as.integer(fails < leaves), weight = round(runif(n, 0.3, 3), 2))
write.csv(table, "table.csv", row.names = FALSE, quote = FALSE)

responses <- with(table, list(gaussian = number, binomial = event, poisson = count, cox = Surv(time, died)))
line <- function(family, method, lambda, alpha, weighted, values) {
  paste(c(family, method, lambda, alpha, weighted, format(values, digits = 12, trim = TRUE)), collapse = ",")
}
lines <- sprintf("# glmnet %s at thresh=1e-14, survival %s with Breslow's ties", packageVersion("glmnet"), packageVersion("survival"))
for (family in names(responses)) {
  y <- responses[[family]]
  offset <- if (family == "poisson") log(exposure)
  for (case in list(c(0.05, 1, 0), c(0.005, 1, 0), c(0.03, 1, 1), c(0.08, 0.4, 0))) {
    fit <- glmnet(x, y, family, lambda = case[1], alpha = case[2], offset = offset, thresh = 1e-14, maxit = 1e7,
                  weights = if (case[3]) table$weight else rep(1, n))
    lines <- c(lines, line(family, "glmnet", case[1], case[2], case[3] == 1, as.vector(fit$beta)))
  }
  fit <- if (family == "cox") coxph(y ~ x[, 1:3], ties = "breslow") else glm(y ~ x[, 1:3], family, offset = offset, epsilon = 1e-13)
  lines <- c(lines, line(family, "refit", 0, 1, FALSE, c(tail(coef(fit), 3), tail(sqrt(diag(vcov(fit))), 3))))
}
writeLines(lines, "references.csv")
