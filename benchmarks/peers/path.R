# Times a glmnet path. Arguments: problem file, answer file, thresh, family. PathPeer.java describes the exchange.
suppressMessages(library(glmnet))
arguments <- commandArgs(trailingOnly = TRUE)
input <- file(arguments[1], "rb")
numbers <- function(count) readBin(input, "double", count, endian = "big")
sizes <- numbers(3)
lambdas <- numbers(sizes[3])
y <- numbers(sizes[1])
x <- matrix(numbers(sizes[1] * sizes[2]), sizes[1])
family <- arguments[4]
if (family == "cox") y <- survival::Surv(y, numbers(sizes[1]))
close(input)

cat("glmnet", as.character(packageVersion("glmnet")), "\n")
flush(stdout())
# The data are standardised already, so glmnet is spared that work.
settings <- list(family = family, lambda = lambdas, standardize = FALSE, thresh = as.numeric(arguments[3]), maxit = 1e9)
if (family == "gaussian") settings$intercept <- FALSE
spent <- 0
for (run in 1:30) {
  start <- Sys.time()
  fit <- do.call(glmnet, c(list(quote(x), quote(y)), settings))
  seconds <- as.numeric(Sys.time() - start, units = "secs")
  cat(seconds, "\n")
  flush(stdout())
  spent <- spent + seconds
  if (spent > 1.5) break
}
writeBin(as.vector(as.matrix(fit$beta)), arguments[2], endian = "big")
