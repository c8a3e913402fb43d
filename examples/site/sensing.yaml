# Realizations straight from the synthetic soundings, with no distribution or correlation given.
# It warns, rightly, that the holes are too far apart to show the ground between them.
version: 1
grid: {size: [30, 10], cells: [30, 40]}
realizations: 100
method: compressive-sensing
regions:
  all:
    data: {file: soundings.csv}
