/* Prints the nanoseconds that C takes for one pair of cloud points, by the arithmetic of Aleator's
 * kernel. */
#include <math.h>
#include <stdio.h>
#include <time.h>

enum { POINTS = 600, ROUNDS = 4000 };

float x[POINTS], y[POINTS], z[POINTS], sums[POINTS], c[9];

static void add(int point, float weight) {
  for (int i = 0; i < (point + 7) / 8 * 8; i++) {
    float dx = x[i] - x[point], dy = y[i] - y[point], dz = z[i] - z[point];
    float s = dx * dx + dy * dy + dz * dz, r = sqrtf(s);
    float even = (((s * c[8] + c[6]) * s + c[4]) * s + c[2]) * s + c[0];
    float odd = (((s * c[7] + c[5]) * s + c[3]) * s + c[1]) * r;
    sums[i] += (even + odd) * (r * weight);
  }
}

int main(void) {
  for (int i = 0; i < POINTS; i++) {
    x[i] = 0.001f * (float)i;
    y[i] = 0.01f * (float)(i % 7);
    z[i] = 0.1f * (float)(i % 5);
    c[i % 9] = 0.1f;
  }
  clock_t start = clock();
  for (int k = 0; k < ROUNDS * POINTS; k++) add(k % POINTS, 0.1f);
  double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
  printf("%f\n", 1e9 * seconds / ROUNDS / (POINTS * (POINTS - 1) / 2));
  return 0;
}
