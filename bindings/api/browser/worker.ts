import { type Message, serve } from "../worker/serve.ts";

const handle = serve((answer) => self.postMessage(answer));
self.onmessage = (event: MessageEvent<Message>) => handle(event.data);
