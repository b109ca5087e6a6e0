# Writes a synthetic table whose gaps depend on the response, and the intervals that mice pools from 200 copies of it.
library(mice)
set.seed(1)
n <- 400
x <- sqrt(0.4) * rnorm(n) + sqrt(0.6) * matrix(rnorm(3 * n), n, dimnames = list(NULL, paste0("x", 1:3)))
eta <- drop(x %*% c(1, -0.8, 0))
number <- eta + rnorm(n)
event <- rbinom(n, 1, plogis(eta))
x[matrix(runif(3 * n), n) < plogis(0.5 * number - 1)] <- NA
table <- round(data.frame(x, gaussian = number, binomial = event), 2)
write.csv(table, "table.csv", row.names = FALSE, quote = FALSE, na = "")

pooled <- function(family) {
  copies <- mice(data.frame(table[1:3], y = table[[family]]), m = 200, maxit = 6, method = "norm", printFlag = FALSE)
  found <- summary(pool(with(copies, glm(y ~ x1 + x2 + x3, family = family))), conf.int = TRUE)[-1, ]
  data.frame(family, term = found$term, lower = round(found$`2.5 %`, 4), upper = round(found$`97.5 %`, 4))
}
write.csv(rbind(pooled("gaussian"), pooled("binomial")), "references.csv", row.names = FALSE, quote = FALSE)
