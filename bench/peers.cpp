// The other converters, each called in the fastest way that its interface offers.
#include "bench.hpp"

#include <ada.h>
#include <glib.h>
#include <uriparser/Uri.h>

#include <QUrl>
#include <cstring>

extern "C" void url_convert(bool to_uri, const char *text, std::size_t len,
                            void (*sink)(void *, const char *, std::size_t), void *context);

namespace {

char room[1 << 16];

Contender uriparser(bool to_uri, bool windows) {
    auto call = to_uri ? (windows ? uriWindowsFilenameToUriStringA : uriUnixFilenameToUriStringA)
                       : (windows ? uriUriStringToWindowsFilenameA : uriUriStringToUnixFilenameA);
    return contender("uriparser", [call](std::string_view input, auto give) {
        if (call(input.data(), room) == URI_SUCCESS) give(room, std::strlen(room));
    });
}

Contender ada_url(bool to_uri) {
    if (to_uri)
        return contender("ada", [](std::string_view path, auto give) {
            std::string uri = ada::href_from_file(path);
            give(uri.data(), uri.size());
        });
    return contender("ada", [](std::string_view uri, auto give) {
        if (auto url = ada::parse<ada::url_aggregator>(uri)) {
            std::string path = ada::unicode::percent_decode(url->get_pathname(), url->get_pathname().find('%'));
            give(path.data(), path.size());
        }
    });
}

Contender glib(bool to_uri) {
    return contender("GLib", [to_uri](std::string_view input, auto give) {
        char *answer = to_uri ? g_filename_to_uri(input.data(), nullptr, nullptr)
                              : g_filename_from_uri(input.data(), nullptr, nullptr);
        if (answer) give(answer, std::strlen(answer));
        g_free(answer);
    });
}

Contender qt(bool to_uri) {
    return contender("Qt", [to_uri](std::string_view input, auto give) {
        QString text = QString::fromUtf8(input.data(), input.size());
        QByteArray answer = to_uri ? QUrl::fromLocalFile(text).toEncoded() : QUrl(text).toLocalFile().toUtf8();
        give(answer.constData(), answer.size());
    });
}

Contender rust_url(bool to_uri) {
    return contender("url", [to_uri](std::string_view input, auto give) {
        auto sink = [](void *to, const char *answer, std::size_t len) {
            (*static_cast<decltype(give) *>(to))(answer, len);
        };
        url_convert(to_uri, input.data(), input.size(), sink, &give);
    });
}

} // namespace

std::vector<Contender> peers(bool to_uri, bool windows) {
    // On Linux, the others know no Windows paths.
    if (windows) return {uriparser(to_uri, true)};
    return {uriparser(to_uri, false), ada_url(to_uri), glib(to_uri), qt(to_uri), rust_url(to_uri)};
}

Contender memcpy_floor() {
    return contender("memcpy", [](std::string_view input, auto give) {
        std::memcpy(room, input.data(), input.size() + 1);
        give(room, input.size());
    });
}
