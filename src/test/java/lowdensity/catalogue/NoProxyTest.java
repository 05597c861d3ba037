package lowdensity.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoProxyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10.0.0.0/8 | 10.255.3.4 | true",
        "10.0.0.0/8 | 11.0.0.0 | false",
        "a.test, 172.16.0.0/12 | 172.31.255.255 | true",
        "172.16.0.0/12 | 172.32.0.0 | false",
        "0.0.0.0/0 | 200.1.2.3 | true",
        "10.0.0.0/33 | 10.0.0.0 | false",
        "10.0.0.0/x | 10.0.0.0 | false",
        "0.0.0.0/0 | a.test | false",
        "0.1 | 10.0.0.1 | false",
        "10.0.0.1:8080 | 10.0.0.1 | true",
        "::1 | [0:0:0:0:0:0:0:1] | true",
        "[::1]:80 | [::1] | true",
        "fd00::/8 | [fd12::5] | true",
        "fd00::/8 | [fe80::5] | false",
        "::/0 | 10.0.0.1 | false",
        ".A.test:443 | b.a.test | true",
        "a.test | ba.test | false",
        "* | a.test | true"
      })
  void coversNamesAddressesAndRanges(String setting, String host, boolean covered) {
    assertThat(new NoProxy(setting).covers(host)).isEqualTo(covered);
  }
}
