# Writes the synthetic SPSS, Stata and SAS files in this folder, with haven 2.5.1. Run it here, and then make.py.
library(haven)
set.seed(1)

# One table in every format.
n <- 40
dose <- round(rnorm(n), 2)
site <- sample(3, n, TRUE)
trial <- data.frame(
  dose, age = as.numeric(sample(20:80, n, TRUE)), tiny = rnorm(n) * 1e-20,
  site = c("north", "south", "west")[site], smoker = sample(c("no", "yes"), n, TRUE),
  score = round(3 * dose + 4 * (site == 3) + rnorm(n, sd = 0.3), 2))
trial$dose[c(3, 17)] <- NA
trial$age[c(5, 40)] <- NA
trial$smoker[8] <- ""
write.csv(transform(trial, tiny = sprintf("%.17g", tiny)), "trial.csv", row.names = FALSE, quote = FALSE)
write_xpt(trial, "trial-5.xpt", version = 5, name = "TRIAL")
write_xpt(trial, "trial-8.xpt", version = 8, name = "TRIAL")
write_sas(trial, "trial.sas7bdat")
trial$site <- labelled(site, c(north = 1L, south = 2L, west = 3L))
write_sav(trial, "trial.sav")
write_sav(trial, "trial-plain.sav", compress = "none")
write_sav(trial, "trial.zsav", compress = "zsav")
for (version in c(8, 12, 13, 14, 15)) write_dta(trial, sprintf("trial-%d.dta", version), version = version)

# What a file can know about itself.
common <- data.frame(
  day = as.Date(c("2024-02-29", "1959-12-31", NA, "2001-01-01")),
  moment = as.POSIXct("2024-02-29 13:45:10", tz = "UTC") + 0:3,
  town = c("Zürich", "Łódź", "東京", "Zürich"),
  essay = c(strrep("é", 1100), "short", "", paste0(strrep("x", 254), "éz")),
  after_the_essay = c(1.5, 2.5, 3.5, 4.5))
attr(common$after_the_essay, "label") <- "A label of more than forty characters, in °C"

spss <- cbind(common, data.frame(
  clock = hms::hms(c(0, 3600, 45296, NA)),
  income = labelled_spss(c(10, -9, 97, 99), c(refused = -9), na_values = -9, na_range = c(97, 99)),
  debt = labelled_spss(c(-1, -500, 0, 7), na_range = c(-Inf, -1)),
  vote = labelled_spss(c(1, 2, 3, 9), c(left = 1, right = 2, right = 3, refused = 9), na_values = 9),
  trust = labelled(c(1, 4, 7, 2), c(none = 1, full = 7)),
  visits = labelled(c(0, 1, 2, 1), c(`0` = 0, `1` = 1, `2+` = 2)),
  sex = labelled_spss(c("f", "m", "x", "f"), c(female = "f", male = "m"), na_values = "x"),
  ward = labelled_spss(
    c("cardiology", "unknown", "neurology", "none"), c(heart = "cardiology", brain = "neurology"),
    na_values = c("unknown", "none"))))
write_sav(spss, "described.sav")

tagged <- cbind(common, income = c(10, tagged_na("a"), NA, tagged_na("z")))
stata <- cbind(tagged, data.frame(
  vote = labelled(c(1, 2, 3, tagged_na("r")), c(left = 1, right = 2, right = 3, refused = tagged_na("r"))),
  trust = labelled(c(1L, 4L, 7L, NA), c(none = 1L, full = 7L))))
write_dta(stata, "described-13.dta", version = 13)
write_dta(stata, "described-14.dta", version = 14)
write_dta(stata, "described-15.dta", version = 15)
tagged$income <- c(10, tagged_na("A"), NA, tagged_na("Z"))
write_xpt(tagged, "described.xpt", name = "DESCRIBED")
write_sas(tagged, "described.sas7bdat")
