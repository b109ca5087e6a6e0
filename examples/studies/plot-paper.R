# Draws the figures of docs/paper.md. Run it from the project's root, after comparing experiment-1, -2 and -3.
# Usage: Rscript examples/studies/plot-paper.R [FOLDER THAT HOLDS THE THREE RESULT FOLDERS]
results <- c(commandArgs(trailingOnly = TRUE), ".")[1]

# Okabe and Ito's colours.
colours <- c(default = "#0072b2", `top-neighbor` = "#d55e00", `matrix-completion` = "#009e73",
             mean = "#cc79a7", zero = "#e69f00", median = "#56b4e9")

# The paper's methods are shown with an oracle λ, the default pipeline without.
scores <- function(summary, score) {
  summary[summary$score == ifelse(summary$pipeline == "default", score, paste0("oracle_", score)), ]
}

panel <- function(points, x_label, y_label) {
  plot(points$x, points$estimate, type = "n", ylim = c(0, max(points$high)), xlab = x_label, ylab = y_label)
  grid(NA, NULL, lty = 1, col = "#e8ebef")
  for (line in split(points, list(points$scenario, points$pipeline), drop = TRUE)) {
    pen <- match(line$pipeline[1], names(colours))
    segments(line$x, line$low, y1 = line$high, col = adjustcolor(colours[pen], 0.4), lwd = 2)
    lines(line$x, line$estimate, type = "o", col = colours[pen], pch = pen, lwd = 2)
  }
}

figure <- function(number, x, x_label, left = c(exact_support = "Exact support")) {
  name <- paste0("experiment-", number)
  summary <- read.csv(file.path(results, paste0(name, "-results"), "summary.csv"))
  summary$x <- x(summary)
  png(file.path("docs", "images", paste0(name, ".png")), width = 1500, height = 660, res = 150)
  par(mfrow = c(1, 2), mar = c(4, 4.5, 0.5, 1), oma = c(0, 0, 3, 0), las = 1, bty = "l")
  panel(scores(summary, names(left)), x_label, left)
  panel(scores(summary, "linf_error"), x_label, "Largest error in a coefficient")
  par(fig = c(0, 1, 0, 1), oma = rep(0, 4), mar = rep(0, 4), new = TRUE)
  plot.new()
  pens <- which(names(colours) %in% summary$pipeline)
  labels <- paste0(names(colours)[pens], ifelse(pens == 1, ", no oracle", ", oracle"))
  legend("top", labels, col = colours[pens], pch = pens, lwd = 2, ncol = 3, bty = "n")
  invisible(dev.off())
}

figure(1, function(s) 100 * s$missing, "Cells missing, %")
figure(2, function(s) log(s$rows / (s$support^3 * log(s$support * (s$columns - s$support)))), "C")
figure(3, function(s) s$width, "Chain width", left = c(f1 = "F1"))
