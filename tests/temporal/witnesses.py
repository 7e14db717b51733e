"""Objects that act inside worker processes. They stand apart so that a worker imports little."""

import os
import uuid


class Receipt:
    """A label that leaves a file each time it is unpickled."""

    def __init__(self, folder):
        self.folder = folder

    def __setstate__(self, state):
        self.folder = state["folder"]
        (self.folder / f"{os.getpid()} {uuid.uuid4()}").touch()


class Fuse:
    """The `start` of a criterion. The first worker to call it `after` times ends itself."""

    def __init__(self, marker, after):
        self.marker, self.left = marker, after

    def __call__(self, time):
        self.left -= 1
        if self.left == 0:
            try:
                self.marker.touch(exist_ok=False)
            except FileExistsError:
                return 0
            os._exit(1)
        return 0
