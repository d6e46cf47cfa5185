#include "nipwave/io/project/project.hpp"

#include <cstring>

#include "nipwave/base/error.hpp"
#include "nipwave/base/fingerprint.hpp"
#include "nipwave/base/phrase.hpp"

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

std::vector<const Project*> Project::allLines() const {
  std::vector<const Project*> all{this};
  for (const auto& other : otherLines) all.push_back(other.get());
  std::ranges::sort(
      all, [](const Project* a, const Project* b) { return strverscmp(a->name.c_str(), b->name.c_str()) < 0; });
  return all;
}

void Project::readResults(Progress progress) {
  const auto count = static_cast<double>(results.size());
  for (int index = 0; index < std::ssize(results);) {
    Result& result = results[index];
    try {
      readValue(result, progress.part(index / count, (index + 1) / count));
      ++index;
    } catch (const Error& error) {
      progress.warn(phrase("The result '%1' is left out; run its step again. %2", result.name, error.what()));
      unreadFolders.push_back(result.folder);
      remove(index);
    }
  }
}

void Project::releaseResults() {
  for (Result& result : results) {
    const ResultKind& kind = *findKind(result.kind);
    if (kind.text && result.value) result.text = std::make_shared<const std::string>(kind.text(result.value));
    if (std::error_code missing; kind.text || std::filesystem::exists(result.folder, missing)) result.value = {};
    result.details = {};
  }
}

namespace {

/// Takes numbers whole, which is several times as fast as Fingerprint. It is never stored.
struct QuickHash {
  QuickHash& add(std::string_view text) { return add(static_cast<double>(std::hash<std::string_view>()(text))); }
  QuickHash& add(double value) {
    state = std::rotl((state ^ std::bit_cast<std::uint64_t>(value)) * 0x9e3779b97f4a7c15, 29) + 1;
    return *this;
  }

  std::uint64_t state = 0;
};

template <typename Hash>
Hash hashOf(const std::vector<Horizon>& horizons) {
  Hash hash;
  for (const Horizon& horizon : horizons) {
    if (horizon.picks.empty()) continue;
    hash.add(horizon.ordered ? "ordered" : "free").add(horizon.v0);
    for (const Pick& pick : horizon.picks) {
      if (!pick.enabled) continue;
      hash.add(pick.x).add(pick.z).add(pick.t0).add(pick.branch);
      hash.add(pick.beta).add(pick.kNip).add(pick.kN).add(pick.coherence).add(pick.spread);
    }
  }
  return hash;
}

}  // namespace

std::string picksFingerprint(const std::vector<Horizon>& horizons) {
  // The window asks for each result after each change, and a long line has a million picks.
  thread_local std::pair<std::uint64_t, std::string> last;
  const std::uint64_t key = hashOf<QuickHash>(horizons).state;
  if (last.second.empty() || last.first != key) last = {key, hashOf<Fingerprint>(horizons).text()};
  return last.second;
}

}  // namespace nipwave
