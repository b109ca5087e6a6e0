# Which lab values matter once age and treatment are accounted for?
# Forced features stay in the model, unpenalised.
force: [age, arm=treated]
data:
  target: outcome
  drop: [site]
