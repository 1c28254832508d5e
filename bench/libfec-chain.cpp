// The whole chain with libfec's decoders: random messages, encoding, BPSK in noise, decoding, counting.
// Usage: libfec-chain DEPTH EBN0 SECONDS. Prints words, word errors and CPU seconds.
// DEPTH Reed-Solomon (255,223) words share one terminated block of the (171,133) code. A depth of 0 is that code alone,
// with 1,024 bits, and -1 is Reed-Solomon alone.
#include <algorithm>
#include <cmath>
#include <ctime>
#include <iostream>
#include <random>
#include <vector>
extern "C" {
#include <fec.h>
}

using Bytes = std::vector<unsigned char>;

static int bitOf(const Bytes& bytes, size_t i) { return i < 8 * bytes.size() ? (bytes[i / 8] >> (7 - i % 8)) & 1 : 0; }

int main(int, char** argv) {
  const int depth = std::atoi(argv[1]), words = std::max(1, depth);
  const bool hasOuter = depth != 0, hasInner = depth >= 0;
  const int n = hasOuter ? 255 : 128, k = hasOuter ? 223 : 128, bits = 8 * n * words, steps = bits + 6;
  const double rate = 8.0 * k * words / (hasInner ? 2 * steps : bits);
  std::mt19937_64 random(1);
  std::normal_distribution<float> noise(0, std::sqrt(0.5 / rate / std::pow(10, std::atof(argv[2]) / 10)));
  void* viterbi = create_viterbi27(bits);
  std::vector<Bytes> sent(words, Bytes(n));
  Bytes block(n * words), received(n * words), soft(2 * steps), word(n);

  long frames = 0, errors = 0;
  const std::clock_t start = std::clock();
  const auto seconds = [start] { return double(std::clock() - start) / CLOCKS_PER_SEC; };
  for (; seconds() < std::atof(argv[3]); frames += words) {
    for (int w = 0; w < words; w++) {
      std::generate_n(sent[w].begin(), k, std::ref(random));
      if (hasOuter) encode_rs_8(&sent[w][0], &sent[w][k], 0);
      for (int i = 0; i < n; i++) block[i * words + w] = sent[w][i];
    }
    if (hasInner) {
      for (unsigned i = 0, state = 0; i < 2u * steps; i++) {
        if (i % 2 == 0) state = state << 1 | bitOf(block, i / 2);
        const float value = 2 * __builtin_parity(state & (i % 2 ? V27POLYB : V27POLYA)) - 1 + noise(random);
        soft[i] = std::clamp(128 + 32 * value, 0.0f, 255.0f);
      }
      init_viterbi27(viterbi, 0);
      update_viterbi27_blk(viterbi, soft.data(), steps);
      chainback_viterbi27(viterbi, received.data(), bits, 0);
    } else {
      for (int i = 0; i < bits; i++) received[i / 8] = received[i / 8] << 1 | (2 * bitOf(block, i) - 1 + noise(random) > 0);
    }
    for (int w = 0; w < words; w++) {
      for (int i = 0; i < n; i++) word[i] = received[i * words + w];
      if (hasOuter) decode_rs_8(word.data(), nullptr, 0, 0);
      errors += !std::equal(word.begin(), word.begin() + k, sent[w].begin());
    }
  }
  std::cout << frames << ' ' << errors << ' ' << seconds() << '\n';
}
