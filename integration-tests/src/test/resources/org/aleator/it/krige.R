# Kriges readings.csv on to targets.csv with gstat. Each case prints its means, then its variances.
suppressMessages(library(gstat))
data <- read.csv("readings.csv")
targets <- read.csv("targets.csv")
sp::coordinates(data) <- ~x + y
sp::coordinates(targets) <- ~x + y
model <- function(sill, theta, ...) vgm(sill, "Exp", theta / 2, anis = c(60, 0.5), ...)
of <- function(name) data[!is.na(data[[name]]), ]
show <- function(name, g, ...) {
  found <- predict(g, targets, debug.level = 0, ...)
  cat(name, sprintf("%.12g", c(found$a.pred, found$a.var)), "\n")
}
single <- function(formula, variogram, ...) {
  gstat(NULL, "a", formula, of("a"), model = variogram, ...)
}
pair <- function(theta, ...) {
  g <- gstat(single(a ~ 1, model(4, 10), ...), "b", b ~ 1, of("b"), model = model(4, theta), ...)
  # With two scales the model is valid, but not of the form that gstat can check.
  g$set <- list(nocheck = 1)
  gstat(g, c("a", "b"), model = model(2, 10))
}
show("simple", single(a ~ 1, model(4, 10), beta = 5))
show("ordinary", single(a ~ 1, model(3, 10, nugget = 1)))
show("universal", single(a ~ x + y, model(4, 10)))
show("error", single(a ~ 1, model(4, 10, Err = 0.25)))
show("simple-co", pair(10, beta = 5))
show("ordinary-co", pair(6))
steps <- (1:40 - 20.5) / 20
show("block", single(a ~ 1, model(4, 10)), block = expand.grid(x = steps, y = steps))
