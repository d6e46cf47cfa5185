#include "nipwave/io/report/html.hpp"

namespace nipwave {
namespace {

constexpr const char* pageStyle = R"(
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2128; background: #fff; max-width: 1000px; margin: 2em auto; padding: 0 1em; }
h1 { margin-bottom: 0; overflow-wrap: anywhere; }
h2 { margin: 1.6em 0 .4em; font-size: 1.2em; }
.remark, summary { color: #636c76; }
.sound, .doubtful { border-left: 5px solid; padding: .5em 1em; margin: 1.2em 0; }
.sound { border-color: #1a8a4a; background: #e9f7ee; }
.doubtful { border-color: #d9730d; background: #fdf1e2; }
ul { margin: .3em 0; padding-left: 1.3em; }
svg { width: 100%; height: auto; font-size: 12px; break-inside: avoid; }
table { border-collapse: collapse; width: 100%; }
td, th { text-align: left; vertical-align: top; padding: .45em 1em .45em 0; border-top: 1px solid #d8dee4; }
th, td:last-child { white-space: nowrap; }
code { font-size: 12px; overflow-wrap: anywhere; }
)";

}  // namespace

std::string escapedHtml(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    switch (letter) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      case '\'': escaped += "&#39;"; break;
      default: escaped += letter;
    }
  }
  return escaped;
}

std::string element(std::string_view tag, std::string_view content, std::string_view attributes) {
  std::string markup = "<";
  markup.append(tag).append(attributes.empty() ? "" : " ").append(attributes).append(">");
  return markup.append(content).append("</").append(tag).append(">\n");
}

std::string htmlPage(std::string_view title, std::string_view body) {
  const std::string head = "<meta charset='utf-8'>\n<meta name='viewport' content='width=device-width'>\n" +
                           element("title", escapedHtml(title)) + element("style", pageStyle);
  return "<!DOCTYPE html>\n" + element("html", element("head", head) + element("body", body));
}

}  // namespace nipwave
