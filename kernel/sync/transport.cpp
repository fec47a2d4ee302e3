#include "kernel/sync/transport.hpp"

#include <fmt/core.h>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include "kernel/sync/packing.hpp"

namespace heatfront::sync {
namespace {

class SingleRank final : public Transport {
 public:
  [[nodiscard]] int rank() const override { return 0; }
  [[nodiscard]] int size() const override { return 1; }
  std::vector<std::string> gather(std::string_view bytes) override { return {std::string(bytes)}; }
  std::string broadcast(std::string_view bytes) override { return std::string(bytes); }
  std::vector<std::uint64_t> sum(std::vector<std::uint64_t> values) override { return values; }

  [[noreturn]] void abort(std::string_view message) override {
    fmt::print(stderr, "{}\n", message);
    std::fflush(nullptr);
    std::_Exit(1);
  }

  // An engine with one rank settles everything among its threads.
  void send(int /*rank*/, Batch& /*batch*/) override { refuse(); }
  bool receive(Batch& /*batch*/) override { refuse(); }
  void start_minima(const Minima& /*values*/) override { refuse(); }
  std::optional<Minima> finish_minima() override { refuse(); }

 private:
  [[noreturn]] static void refuse() { throw std::logic_error("a job of one rank has no other to talk to"); }
};

}  // namespace

std::vector<Transport::Parcel> Transport::exchange(std::vector<Parcel> parcels) {
  if (size() == 1) return parcels;
  Packer sent;
  for (const Parcel& parcel : parcels) sent.put(parcel.rank).put(rank()).put_text(parcel.bytes);
  std::string all;
  for (const std::string& of_rank : gather(sent.bytes())) all += of_rank;
  all = broadcast(all);
  parcels.clear();
  for (Unpacker rest(all); !rest.empty();) {
    const int to = rest.take<int>();
    const int from = rest.take<int>();
    const std::string_view bytes = rest.take_text();
    if (to == rank()) parcels.push_back({from, std::string(bytes)});
  }
  return parcels;
}

void on_all_ranks(Transport& transport, const std::function<void()>& action) {
  if (transport.size() == 1) return action();
  std::string fault;
  try {
    action();
  } catch (const std::exception& error) {
    fault = error.what();
  }
  if (!transport.any(!fault.empty())) return;
  for (const std::string& of_rank : transport.gather(fault)) {
    if (fault.empty()) fault = of_rank;
  }
  throw std::runtime_error(transport.broadcast(fault));
}

void on_first_rank(Transport& transport, const std::function<void()>& action) {
  if (transport.size() == 1) return action();
  std::string fault;
  try {
    if (transport.rank() == 0) action();
  } catch (const std::exception& error) {
    fault = error.what();
  }
  fault = transport.broadcast(fault);
  if (!fault.empty()) throw std::runtime_error(fault);
}

Transport& single_rank() {
  static SingleRank transport;
  return transport;
}

}  // namespace heatfront::sync
