"""Has WebKitGTK compile lists of content rules, and load addresses under each through a proxy.

Reads { lists: [{ rules, urls }], proxy, folder } as JSON. Writes { error } or { results: [{ actions, ends }] }: the
actions that survived compiling, in order, and the address at which each load ended.
"""

import json
import struct
import sys
from pathlib import Path

import gi

gi.require_version("Gtk", "3.0")
gi.require_version("WebKit2", "4.1")
from gi.repository import GLib, Gtk, WebKit2

# The compiled file, as in WebKit's APIContentRuleListStore.cpp and ContentExtensionActions.cpp.
HEADER_SIZE = 64
BLOCK, IGNORE_FOLLOWING, REDIRECT = 0, 5, 8
PLAIN_ACTIONS = {BLOCK: "block", IGNORE_FOLLOWING: "ignore-following-rules"}

job = json.load(sys.stdin)
loop = GLib.MainLoop()
store = WebKit2.UserContentFilterStore.new(job["folder"])


def wait_for(start, finish, *args):
    results = []
    start(*args, None, lambda _, result: (results.append(result), loop.quit()))
    loop.run()
    return finish(results[0])


def compile_rules(name, rules):
    """WebKitGTK carries out no redirect, so each one that survives is then overwritten with blocks, where it stands."""
    wait_for(store.save, store.save_finish, name, GLib.Bytes.new(json.dumps(rules).encode()))
    data = bytearray(Path(job["folder"], f"ContentRuleList-{name}").read_bytes())
    version, source_size, actions_size = struct.unpack_from("<IQQ", data)
    at = HEADER_SIZE + source_size
    end = at + actions_size
    actions = []
    while at < end:
        size = 1
        if data[at] == REDIRECT:
            size += struct.unpack_from("<I", data, at + 1)[0]
            actions.append({"type": "redirect", "redirect": {"extension-path": data[at + 6 : at + size].decode()}})
            data[at : at + size] = bytes([BLOCK]) * size
        elif data[at] in PLAIN_ACTIONS:
            actions.append({"type": PLAIN_ACTIONS[data[at]]})
        else:
            sys.exit(f"Action {data[at]} is unknown. This WebKit writes version {version} of the file, and 20 is known.")
        at += size
    Path(job["folder"], f"ContentRuleList-{name}-blocking").write_bytes(data)
    return actions, wait_for(store.load, store.load_finish, f"{name}-blocking")


def run_all():
    context = WebKit2.WebContext.new_ephemeral()
    proxy = WebKit2.NetworkProxySettings.new(job["proxy"], None)
    context.get_website_data_manager().set_network_proxy_settings(WebKit2.NetworkProxyMode.CUSTOM, proxy)
    view = WebKit2.WebView.new_with_context(context)
    failures = []
    view.connect("load-changed", lambda _, event: event == WebKit2.LoadEvent.FINISHED and loop.quit())
    view.connect("load-failed", lambda _, event, uri, error: failures.append(error.message) or True)
    window = Gtk.OffscreenWindow()
    window.add(view)
    window.show_all()

    def load(url):
        failures.clear()
        view.load_uri(url)
        loop.run()
        return failures[0] if failures else view.get_uri()

    for index, each in enumerate(job["lists"]):
        actions, compiled = compile_rules(str(index), each["rules"])
        view.get_user_content_manager().remove_all_filters()
        view.get_user_content_manager().add_filter(compiled)
        yield {"actions": actions, "ends": [load(url) for url in each["urls"]]}


try:
    print(json.dumps({"results": list(run_all())}))
except GLib.Error as error:
    print(json.dumps({"error": error.message}))
