#include "nipwave/base/phrase.hpp"

#include <atomic>

#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

std::atomic<Translator> activeTranslator = nullptr;

}  // namespace

void setTranslator(Translator translator) { activeTranslator = translator; }

std::string detail::phraseArgument(double value) { return roundedText(value); }

// One pass, so that a "%1" inside a user's name stays as it was typed.
std::string detail::fillPhrase(const char* english, std::initializer_list<std::string> arguments) {
  const Translator translate = activeTranslator;
  const std::string pattern = translate ? translate(english) : english;
  std::string text;
  for (size_t at = 0; at < pattern.size(); ++at) {
    const auto number = static_cast<size_t>(pattern[at + 1] - '1');
    if (pattern[at] == '%' && number < arguments.size()) {
      text += arguments.begin()[number];
      ++at;
    } else {
      text += pattern[at];
    }
  }
  return text;
}

}  // namespace nipwave
