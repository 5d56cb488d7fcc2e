// Prints the nanoseconds an edge that IT++'s sum-product decoder takes on an alist code.
#include <itpp/itcomm.h>

#include <algorithm>
#include <chrono>
#include <cstdio>

int main(int, char** argv) {
  const int sweeps = 20, frames = 40, rounds = 5;
  const double variance = 0.83;  // below the (3,6) threshold, so messages stay busy
  itpp::LDPC_Parity matrix(argv[1], "alist");
  itpp::LDPC_Code code(&matrix);
  code.set_exit_conditions(sweeps, false, false);
  double edges = 0, best = 1e9;
  for (int v = 0; v < matrix.get_nvar(); v++) edges += matrix.get_col(v).nnz();
  itpp::vec received = 1.0 + std::sqrt(variance) * itpp::randn(code.get_nvar());
  itpp::QLLRvec in = code.get_llrcalc().to_qllr(2 / variance * received), out;
  for (int round = 0; round < rounds; round++) {
    auto start = std::chrono::steady_clock::now();
    for (int frame = 0; frame < frames; frame++) code.bp_decode(in, out);
    std::chrono::duration<double, std::nano> spent = std::chrono::steady_clock::now() - start;
    best = std::min(best, spent.count() / (frames * sweeps * edges));
  }
  std::printf("%.4f\n", best);
}
