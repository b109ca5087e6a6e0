# Hides a tenth of the observed cells of public tables, and fills them by gaplasso and by mice's predictive mean matching,
# averaged over five imputations. Prints each one's root mean squared error in standard deviations, averaged over the
# numeric columns; text columns help to fill, and are not scored.
#
#   GAPLASSO_DATA=FOLDER Rscript benchmarks/peers/fills.R [COMMAND]
suppressMessages(library(mice))
command <- c(commandArgs(trailingOnly = TRUE), "./gaplasso")[1]
repeats <- 3
identifiers <- list(
  pbc.csv = c("rownames", "id"),
  heart_disease_uci.csv = "id",
  hitters.csv = "rownames",
  framingham.csv = character(),
  credit_data.csv = "rownames",
  life_expectancy.csv = "Country"
)

by_gaplasso <- function(table, columns) {
  file <- tempfile(fileext = ".csv")
  write.csv(table, file, row.names = FALSE)
  filled <- system2(command, c("impute", file), stdout = TRUE, stderr = FALSE)
  read.csv(text = filled)[columns]
}

# Columns in very different units make mice's regressions singular, so it gets them in standard deviations.
by_mice <- function(table, columns) {
  spreads <- sapply(table[columns], sd, na.rm = TRUE)
  table[columns] <- Map(`/`, table[columns], spreads)
  draws <- suppressWarnings(mice(table, m = 5, method = "pmm", printFlag = FALSE))
  as.data.frame(Map(`*`, Reduce(`+`, lapply(complete(draws, "all"), `[`, columns)) / 5, spreads))
}

error <- function(filled, truth, hidden) {
  mean(sapply(names(filled), function(name) {
    cells <- hidden[, name]
    sqrt(mean((filled[cells, name] - truth[cells, name])^2)) / sd(truth[[name]], na.rm = TRUE)
  }))
}

cat("| Table | gaplasso | mice |\n|---|---|---|\n")
for (name in names(identifiers)) {
  truth <- read.csv(file.path(Sys.getenv("GAPLASSO_DATA"), name), na.strings = c("NA", ""), stringsAsFactors = TRUE)
  truth <- truth[setdiff(names(truth), identifiers[[name]])]
  columns <- names(Filter(is.numeric, truth))
  errors <- rowMeans(sapply(seq_len(repeats), function(seed) {
    set.seed(seed)
    hidden <- !is.na(truth) & runif(prod(dim(truth))) < 0.1
    table <- replace(truth, hidden, NA)
    c(error(by_gaplasso(table, columns), truth, hidden), error(by_mice(table, columns), truth, hidden))
  }))
  cat(sprintf("| `%s` | %.3f | %.3f |\n", name, errors[1], errors[2]))
}
