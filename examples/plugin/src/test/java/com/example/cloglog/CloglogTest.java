package com.example.cloglog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.gaplasso.spi.FamilyFactory;
import org.gaplasso.testkit.FamilyContract;
import org.junit.jupiter.api.Test;

class CloglogTest extends FamilyContract {
    @Override
    protected FamilyFactory factory() {
        return new CloglogFactory();
    }

    @Test
    void twiceTheHazardSquaresTheChanceOfNoEvent() {
        Cloglog family = new Cloglog();

        assertEquals(0.8 * 0.8, 1 - family.mean(family.link(0.2) + Math.log(2)), 1e-12);
    }
}
