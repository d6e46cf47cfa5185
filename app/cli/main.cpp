#include <cstdio>

#include "app/cli/parser.hpp"
#include "app/cli/terminal.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"

namespace {

constexpr int failure = 1;
constexpr int wrongUsage = 2;

int complain(const char* message, int status) {
  std::fprintf(stderr, "nipwave-cli: %s\n", message);
  return status;
}

}  // namespace

int main(int argc, char** argv) {
  using namespace nipwave;
  try {
    const cli::Invocation invocation = cli::parseCommandLine(argc, argv);
    if (!invocation.command) return 0;
    std::optional<ThreadLimit> limit;
    if (invocation.threads) limit.emplace(*invocation.threads);
    cli::Terminal terminal(invocation.name);
    invocation.command->run(Progress(terminal));
    return std::fflush(stdout) == 0 && std::ferror(stdout) == 0
               ? 0
               : complain("Standard output could not be written.", failure);
  } catch (const UsageError& error) {
    return complain(error.what(), wrongUsage);
  } catch (const Cancelled&) {
    return complain("Interrupted. Earlier results are as they were.", failure);
  } catch (const std::bad_alloc&) {
    return complain("Out of memory. Choose a smaller range or grid.", failure);
  } catch (const std::exception& error) {
    return complain(error.what(), failure);
  }
}
