// Prints OpenBLAS's GFLOPS on an M x K by K x L complex float product, and the kernel that it chose.
#include <cblas.h>

#include <algorithm>
#include <chrono>
#include <complex>
#include <cstdio>
#include <cstdlib>
#include <vector>

int main(int, char** argv) {
  const int m = std::atoi(argv[1]), k = std::atoi(argv[2]), l = std::atoi(argv[3]);
  const int repeats = 200, rounds = 5;
  const std::complex<float> one = 1, zero = 0;
  std::vector<std::complex<float>> a(m * k, {0.5f, -0.25f}), x(k * l, {0.1f, 0.2f}), y(m * l);
  openblas_set_num_threads(1);
  double best = 0;
  for (int round = 0; round < rounds; round++) {
    auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < repeats; i++) {
      cblas_cgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, m, l, k, &one, a.data(), m, x.data(), k,
                  &zero, y.data(), m);
    }
    std::chrono::duration<double, std::nano> spent = std::chrono::steady_clock::now() - start;
    best = std::max(best, 8.0 * m * k * l * repeats / spent.count());
  }
  std::printf("%.2f %s\n", best, openblas_get_corename());
}
