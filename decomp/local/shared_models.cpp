#include "decomp/local/shared_models.hpp"

#include <map>
#include <unordered_set>

namespace ltlsplit::core {
namespace {

struct Batch {
  std::shared_ptr<ModelPair> models;
  std::unordered_set<std::size_t> touched;
};

void set_into(Lasso& whole, const Variables& thawed, const Lasso& window) {
  for (std::size_t step = 0; step < whole.letters.size(); ++step) {
    for (Formula v : thawed) assign(whole.letters[step], v, is_true(window.letters[step], v));
  }
}

}  // namespace

std::vector<std::shared_ptr<const ModelPair>> shared_models(const Pieces& pieces,
                                                            const std::vector<Link>& links) {
  std::vector<std::shared_ptr<const ModelPair>> result;
  std::map<std::shared_ptr<const Lasso>, std::vector<Batch>> batches_in;
  for (const Link& link : links) {
    if (!link.frozen) {
      result.push_back(link.models);
      continue;
    }
    const Pieces::Numbers touched = pieces.mentioning(link.thawed);
    std::vector<Batch>& batches = batches_in[link.frozen];
    auto batch = std::ranges::find_if(batches, [&](const Batch& other) {
      return std::ranges::none_of(touched,
                                  [&](std::size_t piece) { return other.touched.contains(piece); });
    });
    if (batch == batches.end()) {
      batch = batches.insert(
          batch, {std::make_shared<ModelPair>(ModelPair{*link.frozen, *link.frozen}), {}});
    }
    batch->touched.insert(touched.begin(), touched.end());
    set_into(batch->models->left, link.thawed, link.models->left);
    set_into(batch->models->right, link.thawed, link.models->right);
    result.push_back(batch->models);
  }
  return result;
}

}  // namespace ltlsplit::core
