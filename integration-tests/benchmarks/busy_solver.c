/* A solver that reads its realization, then computes for a given number of steps. */
#include <stdio.h>
#include <stdlib.h>

int main(int count, char **arguments) {
  FILE *file = fopen("realization.csv", "r");
  if (count != 2 || !file) return 1;
  char line[256];
  int rows = 0;
  while (fgets(line, sizeof line, file)) rows++;
  volatile double sum = 0;
  for (long step = atol(arguments[1]); step > 0; step--) sum += 1.0 / (double)step;
  printf("%d\n", rows);
  return 0;
}
