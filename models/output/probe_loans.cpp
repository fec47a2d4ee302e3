#include "models/output/probe_loans.hpp"

#include "kernel/sync/packing.hpp"

namespace heatfront::output {
namespace {

struct LoanEnd {
  decltype(Loan::key) key;
  std::int32_t rank;
  std::uint32_t probe;
  std::uint32_t is_lent;
};

}  // namespace

ProbeLoans::ProbeLoans(std::span<const Loan> loans, const building::Probing& probing,
                       sync::Transport& transport)
    : transport_(transport),
      probe_count_(probing.probes.size()),
      slots_(building::kHoursPerDay * probing.slots_per_hour),
      are_needed_(transport.any(!loans.empty())) {
  if (!are_needed_) return;
  // Neither end knows the other's rank, so they meet at one that the subject's zone names.
  const ProbeIndex probes(probing.probes);
  std::vector<sync::Packer> by_rank(transport.size());
  for (const Loan& loan : loans)
    by_rank[loan.key[1] % by_rank.size()].put(
        LoanEnd{loan.key, transport.rank(), probes.of(loan.probe), loan.is_lent ? 1U : 0U});
  std::map<decltype(Loan::key), std::array<std::optional<LoanEnd>, 2>> ends;
  for (const auto& parcel : sync::exchange_packed(transport, std::move(by_rank))) {
    for (sync::Unpacker rest(parcel.bytes); !rest.empty();) {
      const auto end = rest.take<LoanEnd>();
      ends[end.key].at(end.is_lent) = end;
    }
  }
  std::vector<sync::Packer> orders(transport.size());
  sync::on_all_ranks(transport, [&] {
    for (const auto& [key, both] : ends) {
      const auto& [borrower, lender] = both;
      if (!borrower || !lender) throw std::logic_error("two ranks disagree about a wall between their zones");
      orders[lender->rank].put(Delivery{lender->probe, borrower->rank, borrower->probe});
    }
  });
  for (const auto& parcel : sync::exchange_packed(transport, std::move(orders))) {
    for (sync::Unpacker rest(parcel.bytes); !rest.empty();) deliveries_.push_back(rest.take<Delivery>());
  }
}

std::span<const float> ProbeLoans::with_borrowed(std::span<const float> probed) {
  if (!are_needed_) return probed;
  values_.assign(probed.begin(), probed.end());
  values_.resize(slots_ * probe_count_);
  std::vector<sync::Packer> by_rank(transport_.size());
  for (const Delivery& delivery : deliveries_) {
    sync::Packer& packer = by_rank[delivery.rank].put(delivery.probe);
    for (std::size_t slot = 0; slot < slots_; ++slot)
      packer.put(values_[slot * probe_count_ + delivery.own_probe]);
  }
  for (const auto& parcel : sync::exchange_packed(transport_, std::move(by_rank))) {
    for (sync::Unpacker rest(parcel.bytes); !rest.empty();) {
      const auto probe = rest.take<std::uint32_t>();
      for (std::size_t slot = 0; slot < slots_; ++slot)
        values_[slot * probe_count_ + probe] = rest.take<float>();
    }
  }
  return values_;
}

}  // namespace heatfront::output
