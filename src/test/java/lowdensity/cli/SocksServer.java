package lowdensity.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * A SOCKS 5 proxy on loopback that demands a login (RFC 1928 and 1929). It connects nowhere, and
 * answers one HTTP request itself.
 */
final class SocksServer implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final FutureTask<List<String>> login;

  SocksServer(byte[] content) throws IOException {
    login = new FutureTask<>(() -> serve(content));
    new Thread(login).start();
  }

  int port() {
    return server.getLocalPort();
  }

  /** The user and the password that were sent. */
  List<String> login() throws ExecutionException, InterruptedException {
    return login.get();
  }

  private List<String> serve(byte[] content) throws IOException {
    try (Socket client = server.accept()) {
      InputStream in = client.getInputStream();
      OutputStream out = client.getOutputStream();
      in.skipNBytes(1);
      counted(in);
      out.write(new byte[] {5, 2});
      in.skipNBytes(1);
      List<String> sent = List.of(counted(in), counted(in));
      out.write(new byte[] {1, 0});
      in.skipNBytes(3);
      boolean byName = in.read() == 3;
      in.skipNBytes((byName ? in.read() : 4) + 2L);
      out.write(new byte[] {5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
      new BufferedReader(new InputStreamReader(in, ISO_8859_1))
          .lines()
          .takeWhile(line -> !line.isEmpty())
          .forEach(line -> {});
      out.write(
          ("HTTP/1.0 200 OK\r\nContent-Length: " + content.length + "\r\n\r\n")
              .getBytes(ISO_8859_1));
      out.write(content);
      return sent;
    }
  }

  private static String counted(InputStream in) throws IOException {
    return new String(in.readNBytes(in.read()), ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
