# Lognormal point values from R's packages, as raw float64.
# Usage: peers.R gstat ELEMENTS.csv OUT COUNT
#        peers.R RandomFields AXES CELLS THETA OUT COUNT
words <- commandArgs(trailingOnly = TRUE)
count <- as.integer(words[length(words)])
sigma <- sqrt(log1p(0.3^2))
set.seed(1)

if (words[1] == "gstat") {
  places <- read.csv(words[2])[c("x", "y")]
  model <- gstat::gstat(formula = z ~ 1, locations = ~x + y, dummy = TRUE, beta = 0, nmax = 30,
                        model = gstat::vgm(1, "Exp", 10, anis = c(90, 0.1)))
  fields <- as.matrix(predict(model, places, nsim = count, debug.level = 0)[-(1:2)])
} else {
  suppressMessages(library(RandomFields))
  RFoptions(spConform = FALSE, cores = 2, printlevel = 0, install = "no")
  axes <- rep(list(seq_len(as.integer(words[3]))), as.integer(words[2]))
  fields <- do.call(RFsimulate, c(list(RMexp(scale = as.numeric(words[4]) / 2)), axes, n = count))
}
writeBin(as.vector(30e6 * exp(sigma * (fields - sigma / 2))), words[length(words) - 1])
