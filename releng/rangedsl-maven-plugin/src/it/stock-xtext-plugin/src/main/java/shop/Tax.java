package shop;

import org.rangedsl.runtime.ReadOnlyIntSpan;

class Tax {
    static Basket sample() {
        return new Basket(new int[] {3, 4, 5});
    }

    static int on(Basket basket) {
        return 2 * Till.total(ReadOnlyIntSpan.of(basket.prices()));
    }
}
