# From CSV to answer: fread, mean fill and cv.glmnet. The response is the column y.
suppressMessages({
  library(data.table)
  library(glmnet)
})
set.seed(1)
table <- fread(commandArgs(trailingOnly = TRUE)[1])
features <- setdiff(names(table), "y")
for (name in features) setnafill(table, fill = mean(table[[name]], na.rm = TRUE), cols = name)
coefficients <- coef(cv.glmnet(as.matrix(table[, ..features]), table$y))[-1, 1]
print(coefficients[coefficients != 0])
