#include "nipwave/io/traces/projection.hpp"

#include <dlfcn.h>
#include <proj.h>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

void* projSymbol(const char* name) {
  static void* const library = ::dlopen(NIPWAVE_PROJ_LIBRARY, RTLD_LAZY | RTLD_LOCAL);
  if (void* symbol = library ? ::dlsym(library, name) : nullptr) return symbol;
  throw Error(phrase("Longitudes and latitudes are projected by PROJ, whose library %1 is missing. Install it.",
                     NIPWAVE_PROJ_LIBRARY));
}

/// One of PROJ's functions, with the type that its header gives it.
#define NIPWAVE_PROJ(function) reinterpret_cast<decltype(&(function))>(projSymbol(#function))

using ProjObject = std::unique_ptr<PJ, decltype(&proj_destroy)>;

ProjObject owned(PJ* object) { return {object, NIPWAVE_PROJ(proj_destroy)}; }

int utmZoneOf(MapPoint place) { return static_cast<int>(std::floor(place.x / 6 + 90)) % 60 + 1; }

std::string definitionOf(const std::string& name, MapPoint centre) {
  if (name == "local")
    return "+proj=ortho +datum=WGS84 +type=crs +lon_0=" + exactText(centre.x) + " +lat_0=" + exactText(centre.y);
  if (name == "utm") return "EPSG:" + std::to_string((centre.y < 0 ? 32700 : 32600) + utmZoneOf(centre));
  return name.starts_with('+') && name.find("+type=crs") == std::string::npos ? name + " +type=crs" : name;
}

}  // namespace

struct Projection::State {
  std::unique_ptr<PJ_CONTEXT, decltype(&proj_context_destroy)> context{NIPWAVE_PROJ(proj_context_create)(),
                                                                       NIPWAVE_PROJ(proj_context_destroy)};
  ProjObject transform = owned(nullptr);
  decltype(&proj_trans) apply = NIPWAVE_PROJ(proj_trans);
  double factor = 1;
  std::string name;
};

Projection::Projection(const std::string& name, MapPoint centre, LengthUnit unit) : state_(std::make_unique<State>()) {
  PJ_CONTEXT* context = state_->context.get();
  NIPWAVE_PROJ(proj_log_level)(context, PJ_LOG_NONE);
  NIPWAVE_PROJ(proj_context_set_enable_network)(context, 0);
  const ProjObject globe = owned(NIPWAVE_PROJ(proj_create)(context, "+proj=longlat +datum=WGS84 +type=crs"));
  const ProjObject map = owned(NIPWAVE_PROJ(proj_create)(context, definitionOf(name, centre).c_str()));
  if (globe && map && NIPWAVE_PROJ(proj_get_type)(map.get()) == PJ_TYPE_PROJECTED_CRS) {
    const ProjObject anyOrder =
        owned(NIPWAVE_PROJ(proj_create_crs_to_crs_from_pj)(context, globe.get(), map.get(), nullptr, nullptr));
    if (anyOrder) state_->transform = owned(NIPWAVE_PROJ(proj_normalize_for_visualization)(context, anyOrder.get()));
  }
  if (!state_->transform) {
    throw UsageError(
        phrase("PROJ knows no map projection '%1'. Give --projection local, utm, or a code such as "
               "EPSG:31983.",
               name));
  }
  const ProjObject axes = owned(NIPWAVE_PROJ(proj_crs_get_coordinate_system)(context, map.get()));
  NIPWAVE_PROJ(proj_cs_get_axis_info)(context, axes.get(), 0, nullptr, nullptr, nullptr, &state_->factor, nullptr,
                                      nullptr, nullptr);
  state_->factor /= metresPer(unit);
  const char* known = NIPWAVE_PROJ(proj_get_name)(map.get());
  state_->name = known && std::string_view(known) != "unknown" ? known : name;
}

Projection::~Projection() = default;

const std::string& Projection::name() const { return state_->name; }

MapPoint Projection::operator()(MapPoint degrees) const {
  const PJ_COORD place = state_->apply(state_->transform.get(), PJ_FWD, {{degrees.x, degrees.y, 0, HUGE_VAL}});
  if (!(std::hypot(place.v[0], place.v[1]) < 1e9)) {
    throw Error(
        phrase("Longitude %1, latitude %2 lies outside the projection %3. Check the coordinates, or choose "
               "another with --projection.",
               degrees.x, degrees.y, name()));
  }
  return MapPoint{place.v[0], place.v[1]} * state_->factor;
}

MapPoint Projection::degreesAt(MapPoint place) const {
  const MapPoint own = place * (1 / state_->factor);
  const PJ_COORD found = state_->apply(state_->transform.get(), PJ_INV, {{own.x, own.y, 0, HUGE_VAL}});
  if (!(std::abs(found.v[1]) <= 90))
    throw Error(phrase("Easting %1, northing %2 lies outside the projection %3.", place.x, place.y, name()));
  return {found.v[0], found.v[1]};
}

}  // namespace nipwave
