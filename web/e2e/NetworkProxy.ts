import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** A way to the server that can be cut, sockets and all, as a lost network is. */
export class NetworkProxy {
  private readonly sockets = new Set<Socket>();
  private isCut = false;

  private readonly relay = createServer((near) => {
    if (this.isCut) return near.destroy();
    const far = connect(this.serverPort, "127.0.0.1");
    for (const socket of [near, far]) {
      this.sockets.add(socket);
      socket.on("error", () => undefined).on("close", () => [near, far].forEach((end) => end.destroy()));
    }
    near.pipe(far).pipe(near);
  });

  private constructor(private readonly serverPort: number) {}

  static async to(serverUrl: string) {
    const proxy = new NetworkProxy(Number(new URL(serverUrl).port));
    await once(proxy.relay.listen(0, "127.0.0.1").unref(), "listening");
    return proxy;
  }

  get url() {
    return `http://127.0.0.1:${(this.relay.address() as AddressInfo).port}`;
  }

  cut() {
    this.isCut = true;
    this.sockets.forEach((socket) => socket.destroy());
  }

  restore() {
    this.isCut = false;
  }
}
