package com.example.forward;

import org.gaplasso.spi.SelectorFactory;
import org.gaplasso.testkit.SelectorContract;

class ForwardTest extends SelectorContract {
    @Override
    protected SelectorFactory factory() {
        return new ForwardFactory();
    }
}
