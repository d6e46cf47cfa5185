#include "nipwave/io/project/project.hpp"

#include "nipwave/base/fingerprint.hpp"

namespace nipwave {

std::vector<std::filesystem::path> LineReference::paths() const {
  std::vector<std::filesystem::path> all{origin()};
  all.insert(all.end(), morePaths.begin(), morePaths.end());
  return all;
}

Settings Project::settings(const std::string& step) const {
  const auto found = steps.find(step);
  return found == steps.end() ? Settings() : found->second;
}

const Result* Project::activeResult(std::string_view kind) const {
  const auto found = std::ranges::find_if(results, [&](const Result& one) { return one.active && one.kind == kind; });
  return found == results.end() ? nullptr : &*found;
}

const Result* Project::madeBy(std::string_view step, std::string_view kind) const {
  const Result* newest = nullptr;
  for (const Result& result : results) {
    if (result.record.step != step || (!kind.empty() && result.kind != kind)) continue;
    if (result.active) return &result;
    newest = &result;
  }
  return newest;
}

std::vector<Result> Project::resultsOf(std::string_view kind) const {
  std::vector<Result> found;
  std::ranges::copy_if(results, std::back_inserter(found), [&](const Result& one) { return one.kind == kind; });
  return found;
}

int Project::indexOf(const SharedValue& value) const {
  const auto found = std::ranges::find(results, value, &Result::value);
  return !value || found == results.end() ? -1 : static_cast<int>(found - results.begin());
}

void Project::add(Result result) {
  result.name = unusedName(resultsOf(result.kind), result.name);
  results.push_back(std::move(result));
  activate(static_cast<int>(results.size()) - 1);
}

void Project::activate(int index) {
  for (Result& result : results) {
    if (result.kind == results[index].kind) result.active = &result == &results[index];
  }
}

void Project::remove(int index) {
  const Result removed = std::move(results[index]);
  results.erase(results.begin() + index);
  const auto heir = std::ranges::find(results.rbegin(), results.rend(), removed.kind, &Result::kind);
  if (removed.active && heir != results.rend()) heir->active = true;
}

std::string picksFingerprint(const std::vector<Horizon>& horizons) {
  Fingerprint print;
  for (const Horizon& horizon : horizons) {
    if (horizon.picks.empty()) continue;
    print.add(horizon.ordered ? "ordered" : "free").add(horizon.v0);
    for (const Pick& pick : horizon.picks) {
      if (!pick.enabled) continue;
      print.add(pick.x).add(pick.z).add(pick.t0).add(pick.branch);
      print.add(pick.beta).add(pick.kNip).add(pick.kN).add(pick.coherence).add(pick.spread);
    }
  }
  return print.text();
}

}  // namespace nipwave
