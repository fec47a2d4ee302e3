// The program with which the tests try each call of a transport. It throws if a message is not as it was
// sent. Usage: messages LONGEST_BYTES
#include <iostream>
#include <numeric>

#include "cluster/job.hpp"
#include "kernel/sync/backoff.hpp"

namespace {

using namespace heatfront;
using sync::Transport;

void require(bool holds, const std::string& what) {
  if (!holds) throw std::runtime_error(what + " went wrong");
}

/// Its period is prime, so that a misplaced piece shows.
char letter(std::size_t at, int seed) { return static_cast<char>((at + seed) % 251); }

std::string text(std::size_t length, int seed) {
  std::string bytes(length, '\0');
  for (std::size_t at = 0; at < length; ++at) bytes[at] = letter(at, seed);
  return bytes;
}

bool is_text(std::string_view bytes, std::size_t length, int seed) {
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    if (bytes[at] != letter(at, seed)) return false;
  }
  return bytes.size() == length;
}

void try_collectives(Transport& transport, std::size_t length) {
  const int rank = transport.rank();
  require(is_text(transport.broadcast(text(rank == 0 ? length : 1, 7)), length, 7), "a broadcast");
  const auto length_of = [&](int sender) { return sender == 1 ? length : 3; };
  const std::vector<std::string> all = transport.gather(text(length_of(rank), rank));
  require(std::ssize(all) == (rank == 0 ? transport.size() : 0), "a gather");
  for (int sender = 0; sender < std::ssize(all); ++sender)
    require(is_text(all[sender], length_of(sender), sender), "a gather");
}

/// Each rank sends to itself, and all but the last twice to the next.
void try_exchange(Transport& transport, std::size_t length) {
  const int rank = transport.rank();
  std::vector<Transport::Parcel> parcels{{rank, "own"}};
  if (rank + 1 < transport.size()) {
    parcels.push_back({rank + 1, text(length, rank)});
    parcels.push_back({rank + 1, ""});
  }
  parcels = transport.exchange(std::move(parcels));
  require(
      parcels.size() == (rank == 0 ? 1 : 3) && parcels.back().rank == rank && parcels.back().bytes == "own",
      "an exchange");
  if (rank == 0) return;
  require(parcels[0].rank == rank - 1 && is_text(parcels[0].bytes, length, rank - 1) &&
              parcels[1].rank == rank - 1 && parcels[1].bytes.empty(),
          "an exchange");
}

/// All send to rank 0, which must have every batch by the time that the minima are known.
void try_batches(Transport& transport) {
  constexpr std::size_t kBatches = 40;
  const auto batch_of = [](std::uint64_t sender, std::size_t number) {
    Transport::Batch batch(std::max<std::size_t>(1, number << 10));
    std::iota(batch.begin(), batch.end(), sender);
    return batch;
  };
  for (std::size_t number = 0; number < kBatches && transport.rank() != 0; ++number) {
    Transport::Batch batch = batch_of(transport.rank(), number);
    transport.send(0, batch);
  }
  transport.start_minima({transport.rank() + 5, -transport.rank()});
  std::vector<std::size_t> received(transport.size());
  std::optional<Transport::Minima> minima;
  for (sync::Backoff backoff; !minima; backoff.wait()) {
    for (Transport::Batch batch; transport.receive(batch);)
      require(batch == batch_of(batch.at(0), received.at(batch.at(0))++), "a batch");
    minima = transport.finish_minima();
  }
  require(minima == Transport::Minima{5, 1 - transport.size()}, "a round of minima");
  for (int sender = 1; sender < transport.size() && transport.rank() == 0; ++sender)
    require(received[sender] == kBatches, "a round of batches");
}

}  // namespace

int main(int argc, char** argv) {
  return cluster::run_job([&](Transport& transport) {
    require(argc == 2, "the command line");
    for (const std::size_t length : {0UL, 1UL, 100'000UL, std::stoul(argv[1])}) {
      try_collectives(transport, length);
      try_exchange(transport, length);
    }
    for (std::size_t length = 0; length < 50; ++length) try_exchange(transport, length);
    try_batches(transport);
    if (transport.rank() == 0) std::cout << "all arrived\n";
    return 0;
  });
}
