# Draws the figure of docs/evidence.md. Run it from the project's root, after comparing evidence.yaml.
# Usage: Rscript examples/studies/plot-calibration.R RESULT-FOLDER
cells <- read.csv(file.path(commandArgs(trailingOnly = TRUE)[1], "calibration.csv"))
fifths <- rowsum(with(cells, cbind(features, true = true_features, expected = features * mean_probability)), cells$from)
stated <- fifths[, "expected"] / fifths[, "features"]
true <- fifths[, "true"] / fifths[, "features"]

png("docs/images/calibration.png", 520, 480, res = 100)
par(mar = c(4, 4, 1, 1), las = 1)
plot(NA, xlim = 0:1, ylim = 0:1, xlab = "Mean probability", ylab = "Share of true features")
polygon(c(-1, 2, 2, -1), c(-1.1, 1.9, 2.1, -0.9), col = "#e8ebef", border = NA)
abline(0, 1, col = "#8a94a0")
points(stated, true, pch = 19, col = "#0072b2")
text(stated, true, format(fifths[, "features"], big.mark = ",", trim = TRUE), pos = ifelse(stated < 0.6, 4, 2), cex = 0.8)
box()
invisible(dev.off())
