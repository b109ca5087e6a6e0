# Aim at the best predictions, at the price of some features that are not true drivers.
preset: predict
selector: {name: cv, rule: min}
data: {target: outcome}
