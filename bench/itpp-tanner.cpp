// The whole chain for an LDPC code in IT++: random messages, encoding, BPSK in noise, sum-product, counting.
// Usage: itpp-tanner MATRIX.alist EBN0 SECONDS. Prints frames, frame errors and CPU seconds.
// IT++ can encode only with a matrix of full rank, so it must be given one without dependent rows.
#include <ctime>
#include <iostream>
#include <itpp/itcomm.h>

int main(int, char** argv) {
  using namespace itpp;
  LDPC_Parity matrix(argv[1], "alist");
  LDPC_Generator_Systematic generator(&matrix);
  LDPC_Code code(&matrix, &generator);
  code.set_exit_conditions(50, true, true);
  const double n0 = 1 / (code.get_rate() * inv_dB(std::atof(argv[2])));
  AWGN_Channel channel(n0 / 2);
  BPSK modem;

  long frames = 0, errors = 0;
  const std::clock_t start = std::clock();
  const auto seconds = [start] { return double(std::clock() - start) / CLOCKS_PER_SEC; };
  for (; frames % 256 != 0 || seconds() < std::atof(argv[3]); frames++) {
    const bvec message = randb(code.get_ninfo());
    const vec received = channel(modem.modulate_bits(code.encode(message)));
    errors += code.decode(modem.demodulate_soft_bits(received, n0)) != message;
  }
  std::cout << frames << ' ' << errors << ' ' << seconds() << '\n';
}
