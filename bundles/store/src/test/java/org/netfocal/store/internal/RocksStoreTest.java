package org.netfocal.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.api.store.Table;

class RocksStoreTest {
  private static final Table FRUIT = new Table("fruit", 1);
  private static final Table COUNTS = new Table("counts", 1);
  private static final long RESERVE = 1 << 20;

  @TempDir Path directory;

  private final AtomicLong free = new AtomicLong(Long.MAX_VALUE);
  private RocksStore store;

  @BeforeEach
  void open() {
    store = new RocksStore(directory, free::get, RESERVE);
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void aBatchOverTwoTablesIsThereAfterAReopening() {
    store.write(fruit("fig").put(COUNTS, bytes("all"), bytes("1")));
    close();
    open();

    assertThat(keys()).containsExactly("fig");
    assertThat(store.get(COUNTS, bytes("all"))).isEqualTo(bytes("1"));
  }

  @Test
  void aTableThatIsReadAtStartStillGivesTheLatestValuesInOrder() {
    Table model = new Table("model", 1, Table.Use.READ_AT_START);
    store.write(new Batch().put(model, bytes("c"), bytes("1")).put(model, bytes("b"), bytes("2")));
    store.write(new Batch().put(model, bytes("a"), bytes("3")).put(model, bytes("c"), bytes("4")));
    store.write(new Batch().deleteRange(model, bytes("b"), bytes("c")));
    assertThat(store.get(model, bytes("c"))).isEqualTo(bytes("4"));
    close();
    open();
    List<String> values = new ArrayList<>();
    store.scan(model, bytes(""), (key, value) -> values.add(new String(value, UTF_8)));

    assertThat(values).containsExactly("3", "4");
  }

  @Test
  void aTableThatWasNeverWrittenIsEmpty() {
    assertThat(store.get(FRUIT, bytes("fig"))).isNull();
    assertThat(keys()).isEmpty();
  }

  @Test
  void scansInBothDirectionsFromAKeyThatNeedNotExist() {
    store.write(fruit("apple", "fig", "pear"));
    List<String> seen = new ArrayList<>();
    Store.Visitor note = (key, value) -> seen.add(new String(key, UTF_8));

    store.scan(FRUIT, bytes("b"), note);
    store.scanBackward(FRUIT, bytes("g"), note);
    store.scanBackward(FRUIT, bytes(""), (key, value) -> !note.visit(key, value));

    assertThat(seen).containsExactly("fig", "pear", "fig", "apple", "pear");
  }

  @Test
  void reclaimingADeletedRangeKeepsWhatWasPutThereSince() {
    store.write(fruit("apple", "fig", "pear"));
    store.write(new Batch().deleteRange(FRUIT, bytes("a"), bytes("pear")));
    store.write(fruit("date"));
    store.reclaim();

    assertThat(keys()).containsExactly("date", "pear");
  }

  @Test
  void aRangeThatEndsBeforeItStartsDeletesNothing() {
    store.write(fruit("fig").deleteRange(FRUIT, bytes("z"), bytes("a")));

    assertThat(keys()).containsExactly("fig");
    assertThat(store.problem()).isEmpty();
  }

  @Test
  void refusesATableInAFormatThatItsOwnerDoesNotKnow() {
    store.write(new Batch().put(new Table("fruit", 2), bytes("fig"), bytes("")));

    assertThatThrownBy(this::keys)
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("table fruit is in format 2, but this release reads format 1");
  }

  @Test
  void onAFullDiskItSaysSoStoresNothingAndRecoversOnceThereIsRoom() {
    store.write(fruit("apple", "fig"));
    free.set(RESERVE - 1);
    store.maintain();

    assertThatThrownBy(() -> store.write(fruit("pear"))).isInstanceOf(StoreFullException.class);
    assertThat(store.problem()).get().asString().contains("is full");
    store.write(new Batch().delete(FRUIT, bytes("apple")));
    assertThat(keys()).containsExactly("fig");

    free.set(RESERVE * 2);
    store.write(fruit("pear"));

    assertThat(keys()).containsExactly("fig", "pear");
    assertThat(store.problem()).isEmpty();
  }

  @Test
  void roomIsKeptForWhatHasYetToBeFlushed() {
    store.write(new Batch().put(FRUIT, bytes("melon"), new byte[4 << 20]));
    free.set(RESERVE + (2 << 20));
    store.maintain();

    assertThatThrownBy(() -> store.write(fruit("pear"))).isInstanceOf(StoreFullException.class);

    // Opening flushes, and then the same free space is enough.
    close();
    open();
    store.write(fruit("pear"));
    assertThat(keys()).containsExactly("melon", "pear");
  }

  @Test
  void aStoreThatCouldNotBeOpenedServesReadsAndOpensOnceItCan() {
    store.write(fruit("fig"));
    RocksStore holder = store;
    open();

    assertThat(store.problem()).get().asString().contains("cannot be opened");
    assertThat(keys()).containsExactly("fig");
    assertThatThrownBy(() -> store.write(fruit("pear"))).isInstanceOf(UnavailableException.class);

    holder.close();
    store.maintain();
    store.write(fruit("pear"));

    assertThat(keys()).containsExactly("fig", "pear");
  }

  @Test
  void aUseAfterCloseIsAnErrorAndNotACrash() {
    store.close();

    assertThatThrownBy(this::keys).hasMessage("the store is stopped");
    assertThatThrownBy(() -> store.write(fruit("fig"))).hasMessage("the store is stopped");
  }

  private static Batch fruit(String... names) {
    Batch batch = new Batch();
    Stream.of(names).forEach(name -> batch.put(FRUIT, bytes(name), bytes("")));
    return batch;
  }

  private List<String> keys() {
    List<String> keys = new ArrayList<>();
    store.scan(FRUIT, bytes(""), (key, value) -> keys.add(new String(key, UTF_8)));
    return keys;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
