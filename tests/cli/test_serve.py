import socket

from fgraph.cli import _serve


def test_a_port_in_use_is_one_line(sh):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        message = sh.refusal(f"serve --port {port}", 1)
    assert message.startswith(f"Error: Cannot listen on 127.0.0.1, port {port}: ")


def test_without_the_extra_serve_says_how_to_get_it(sh, monkeypatch):
    monkeypatch.setattr(_serve, "find_spec", lambda name: None)
    assert 'pip install ".[web]"' in sh.refusal("serve", 1)


def test_flags_reach_the_server_and_a_public_address_gets_a_warning(sh, monkeypatch):
    runs = []

    class Server:
        url = "http://here/"

        def __init__(self, host, port, **limits):
            self.is_private, self.settings = host == "127.0.0.1", (host, port, limits)

        def run(self):
            runs.append(self.settings)

    monkeypatch.setattr("fgraph.web._server.Server", Server)
    assert sh.run("serve").stderr == ""
    assert "no password" in sh.run("serve --host lan --port 1 --max-upload 2 --max-memory 3").stderr
    assert runs == [
        ("127.0.0.1", 8000, {"max_upload": 128 << 20, "max_memory": 1 << 30}),
        ("lan", 1, {"max_upload": 2 << 20, "max_memory": 3 << 20}),
    ]
