package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lowdensity.catalogue.Checksums;
import lowdensity.testing.Folders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Downloads, against a server on loopback. The shipped descriptors and their addresses play no
 * part.
 */
class DataCommandTest {
  private static final byte[] CONTENT = "x,y\n0,0\n1,1\n".getBytes(UTF_8);

  /** The SHA-256 of {@link #CONTENT}, from sha256sum. */
  private static final String SHA256 =
      "b5353be593aadbdd0c3beb0f8340b8d59993dd3ddf6fe3ae3c6ee8255166bfca";

  @TempDir Path folder;
  private HttpServer server;
  private final List<String> requests = Collections.synchronizedList(new ArrayList<>());

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    requests.add(exchange.getRequestURI().toString());
    String path = exchange.getRequestURI().getPath();
    boolean cut = path.equals("/cut") || (path.equals("/cut-once") && requests.size() == 1);
    try (exchange) {
      if (path.equals("/moved") || path.equals("/loop")) {
        exchange.getResponseHeaders().add("Location", path.equals("/loop") ? "/loop" : "/good");
        exchange.sendResponseHeaders(302, -1);
      } else if (path.equals("/files/signed") && exchange.getRequestURI().getQuery() == null) {
        exchange.getResponseHeaders().add("Location", "?token=1");
        exchange.sendResponseHeaders(302, -1);
      } else if (path.matches("/\\d+")) {
        exchange.sendResponseHeaders(Integer.parseInt(path.substring(1)), -1);
      } else {
        exchange.sendResponseHeaders(200, CONTENT.length);
        exchange
            .getResponseBody()
            .write(
                path.equals("/wrong") ? new byte[CONTENT.length] : CONTENT,
                0,
                cut ? 5 : CONTENT.length);
        exchange.getResponseBody().flush();
      }
    }
  }

  private String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private Object[] command(String url, String moreToml, Object... options) throws IOException {
    Folders.write(
        folder,
        "descriptors/a.toml",
        "format_version = 1\n"
            + "licence = 'Some licence'\n"
            + "citation = 'Some study'\n"
            + "obtain = 'Write to the authors.'\n"
            + "[[file]]\n"
            + "name = 'a.csv'\n"
            + "origin = 'original'\n"
            + "sha256 = '"
            + SHA256
            + "'\nurl = '"
            + url
            + "'\n"
            + moreToml);
    return Stream.concat(
            Stream.of(
                "data",
                "--descriptors",
                folder.resolve("descriptors"),
                "--data",
                folder.resolve("data")),
            Stream.of(options))
        .toArray();
  }

  private Map<String, String> saved() throws IOException {
    return Files.exists(folder.resolve("data"))
        ? Folders.contents(folder.resolve("data"))
        : Map.of();
  }

  @ParameterizedTest
  @CsvSource({"/good, 1", "/moved, 2", "/cut-once, 2"})
  void aFileArrivesWholeAndIsNotFetchedAgain(String path, int expectedRequests) throws IOException {
    assertThat(Run.of(command(address() + path, "")).ok().out()).contains("checksum verified");
    assertThat(saved()).isEqualTo(Map.of("a/a.csv", new String(CONTENT, UTF_8)));
    assertThat(Run.of(command(address() + path, "")).ok().out())
        .contains("Present:  a.csv (original");
    assertThat(requests).hasSize(expectedRequests);
  }

  @ParameterizedTest
  @CsvSource({
    "/cut, gave up after 3, 3",
    "/wrong, wrong checksum, 1",
    "/404, HTTP 404, 1",
    "/503, HTTP 503, 3",
    "/loop, redirects, 11"
  })
  void aFailureIsBoundedLeavesNoFileAndGivesTheManualSteps(
      String path, String message, int expectedRequests) throws IOException {
    Run run = Run.of(command(address() + path, ""));
    assertThat(run.failure(1)).contains(message);
    assertThat(run.out()).contains("Write to the authors.");
    assertThat(saved().keySet()).allMatch(name -> name.equals("a/.a.csv.part"));
    assertThat(requests).hasSize(expectedRequests);
  }

  @Test
  void noServerIsAClearError() throws IOException {
    Object[] command = command(address() + "/good", "");
    server.stop(0);
    assertThat(Run.of(command).failure(1)).contains("gave up after 3");
    assertThat(saved()).doesNotContainKey("a/a.csv");
  }

  @Test
  void listingShowsLicenceAndSourceAndFetchesNothing() throws IOException {
    assertThat(Run.of(command(address() + "/good", "", "--list")).ok().out())
        .contains("Some licence", "Some study", "Present:  nothing", "/good");
    assertThat(requests).isEmpty();
  }

  @Test
  void nonCommercialDataWaitsForAcceptance() throws IOException {
    Object[] command = command(address() + "/good", "non_commercial = true\n");
    assertThat(Run.withInput("y\n", command).ok().out()).contains("ACCEPT=a");
    assertThat(Run.in("\n", Map.of(), true, command).ok().err()).contains("Do you accept");
    assertThat(requests).isEmpty();
    Run.in("yes\n", Map.of(), true, command).ok();
    Files.delete(folder.resolve("data/a/a.csv"));
    Run.of(command(address() + "/good", "non_commercial = true\n", "--accept", "a")).ok();
    assertThat(requests).hasSize(2);
  }

  @Test
  void aProxyIsUsedUnlessTheHostIsExempt() throws IOException {
    // The server is its own proxy: a request that came that way names the whole address.
    Run.in("", Map.of("HTTP_PROXY", address()), false, command(address() + "/good", "")).ok();
    Files.delete(folder.resolve("data/a/a.csv"));
    Run.in(
            "",
            Map.of("http_proxy", address(), "no_proxy", "localhost, 127.0.0.1"),
            false,
            command(address() + "/good", ""))
        .ok();
    assertThat(requests).containsExactly(address() + "/good", "/good");
  }

  @Test
  void aRedirectToABareQueryKeepsThePath() throws IOException {
    Run.of(command(address() + "/files/signed", "")).ok();
    assertThat(requests).containsExactly("/files/signed", "/files/signed?token=1");
  }

  @Test
  void aRangeInNoProxyExemptsItsAddresses() throws IOException {
    Map<String, String> environment = Map.of("http_proxy", address(), "no_proxy", "127.0.0.0/8");
    Run.in("", environment, false, command(address() + "/good", "")).ok();
    assertThat(requests).containsExactly("/good");
  }

  @Test
  void aProxyThatAsksForTlsIsSentNothing() throws IOException {
    String proxy = address().replace("http://", "https://me:secret@");
    Run run = Run.in("", Map.of("http_proxy", proxy), false, command(address() + "/good", ""));
    assertThat(run.failure(1)).contains("https://, and only http://").doesNotContain("secret");
    assertThat(requests).isEmpty();
  }

  @Test
  void aSocksProxyGetsItsLogin() throws Exception {
    try (SocksServer socks = new SocksServer(CONTENT)) {
      String proxy = "socks5://me:p%40ss:w+rd@127.0.0.1:" + socks.port();
      Run.in("", Map.of("all_proxy", proxy), false, command(address() + "/good", "")).ok();
      assertThat(socks.login()).containsExactly("me", "p@ss:w+rd");
    }
    assertThat(saved()).containsOnlyKeys("a/a.csv");
    assertThat(requests).isEmpty();
    assertThat(java.net.Authenticator.getDefault()).isNull();
  }

  @Test
  void everyFileOfASetIsFetchedOnce() throws IOException {
    String second =
        "[[file]]\nname = 'b.csv'\norigin = 'original'\nurl = '"
            + address()
            + "/wrong'\nsha256 = '"
            + Checksums.sha256(new String(new byte[CONTENT.length], UTF_8))
            + "'\n";
    Folders.write(folder, "data/a/a.csv", new String(CONTENT, UTF_8));
    assertThat(Run.of(command(address() + "/good", second)).ok().out())
        .contains("a.csv (part", "incomplete without b.csv");
    assertThat(Run.of(command(address() + "/good", second)).ok().out())
        .contains("2 files (original");
    assertThat(requests).containsExactly("/wrong");
  }

  @Test
  void aFileOfTheUsersIsNeverReplaced() throws IOException {
    Folders.write(folder, "data/a/a.csv", "mine");
    assertThat(Run.of(command(address() + "/good", "")).failure(1))
        .contains("will not be replaced");
    assertThat(saved()).isEqualTo(Map.of("a/a.csv", "mine"));
  }
}
