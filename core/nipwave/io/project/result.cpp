#include "nipwave/io/project/result.hpp"

#include <deque>
#include <utility>

#include "nipwave/base/fingerprint.hpp"
#include "nipwave/io/storage/files.hpp"

namespace nipwave {
namespace {

std::deque<ResultKind>& resultKinds() {
  static std::deque<ResultKind> all;
  return all;
}

std::string fingerprintOf(const ResultKind& kind, const SharedValue& value) {
  if (kind.fingerprint) return kind.fingerprint(value);
  return kind.text ? Fingerprint().add(kind.text(value)).text() : std::string();
}

}  // namespace

const ResultKind* findKind(std::string_view name) {
  const auto found = std::ranges::find(resultKinds(), name, &ResultKind::name);
  return found == resultKinds().end() ? nullptr : &*found;
}

KindRegistration::KindRegistration(ResultKind kind) { resultKinds().push_back(std::move(kind)); }

Result makeResult(std::string name, SharedValue value) {
  const auto kind = std::ranges::find(resultKinds(), value.type(), &ResultKind::type);
  if (kind == resultKinds().end()) throw std::logic_error("no kind of result has this type");
  std::string fingerprint = fingerprintOf(*kind, value);
  return {kind->name, std::move(name), std::move(value), std::move(fingerprint)};
}

void readValue(Result& result, Progress progress) {
  const ResultKind& kind = *findKind(result.kind);
  if (!result.value && kind.read) result.value = kind.read(result.folder, progress);
  if (const auto text = std::exchange(result.text, {})) result.value = kind.parse(*text, result.name);
  if (result.value && result.fingerprint.empty()) result.fingerprint = fingerprintOf(kind, result.value);
}

void writeResult(const std::filesystem::path& path, const Result& result, const std::string& line) {
  const ResultKind& kind = *findKind(result.kind);
  if (kind.write) {
    kind.write(path, result.value, line);
  } else {
    refuseToReplace(path, line);
    writeFile(path, kind.text(result.value));
  }
}

}  // namespace nipwave
